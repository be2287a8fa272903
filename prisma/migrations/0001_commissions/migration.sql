CREATE TABLE commissions (
  id         text PRIMARY KEY,
  name       text NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE users (
  id             text PRIMARY KEY,
  name           text NOT NULL,
  email          text NOT NULL UNIQUE,
  email_verified boolean NOT NULL DEFAULT false,
  image          text,
  created_at     timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  updated_at     timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  commission_id  text NOT NULL REFERENCES commissions (id) ON DELETE RESTRICT ON UPDATE CASCADE,
  public_key     text,
  UNIQUE (commission_id, public_key)
);

CREATE TABLE sessions (
  id         text PRIMARY KEY,
  token      text NOT NULL UNIQUE,
  expires_at timestamptz(3) NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  updated_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  ip_address text CHECK (ip_address = ''),
  user_agent text,
  user_id    text NOT NULL REFERENCES users (id) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX sessions_user_id_idx ON sessions (user_id);

CREATE TABLE accounts (
  id                       text PRIMARY KEY,
  account_id               text NOT NULL,
  provider_id              text NOT NULL,
  user_id                  text NOT NULL REFERENCES users (id) ON DELETE CASCADE ON UPDATE CASCADE,
  password                 text,
  access_token             text,
  refresh_token            text,
  id_token                 text,
  access_token_expires_at  timestamptz(3),
  refresh_token_expires_at timestamptz(3),
  scope                    text,
  created_at               timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  updated_at               timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX accounts_user_id_idx ON accounts (user_id);

CREATE TABLE verifications (
  id         text PRIMARY KEY,
  identifier text NOT NULL,
  value      text NOT NULL,
  expires_at timestamptz(3) NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  updated_at timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX verifications_identifier_idx ON verifications (identifier);

CREATE TABLE access_links (
  id            text PRIMARY KEY,
  secret_hash   text NOT NULL UNIQUE,
  purpose       text NOT NULL CHECK (purpose IN ('first', 'invitation', 'reset')),
  email         text,
  commission_id text NOT NULL REFERENCES commissions (id) ON DELETE RESTRICT ON UPDATE CASCADE,
  user_id       text REFERENCES users (id) ON DELETE CASCADE ON UPDATE CASCADE,
  expires_at    timestamptz(3) NOT NULL
);
CREATE INDEX access_links_commission_id_idx ON access_links (commission_id);

CREATE TABLE api_tokens (
  id            text PRIMARY KEY,
  secret_hash   text NOT NULL UNIQUE,
  name          text NOT NULL,
  commission_id text NOT NULL REFERENCES commissions (id) ON DELETE RESTRICT ON UPDATE CASCADE,
  user_id       text NOT NULL REFERENCES users (id) ON DELETE CASCADE ON UPDATE CASCADE,
  created_at    timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX api_tokens_commission_id_idx ON api_tokens (commission_id);
