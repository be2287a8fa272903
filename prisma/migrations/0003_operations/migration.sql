CREATE TABLE site (
  id boolean PRIMARY KEY DEFAULT true CHECK (id),
  public_key bytea NOT NULL CHECK (length(public_key) = 32),
  set_up_at timestamptz(6)
);

-- Unlogged, so that it costs no disk flush and never reaches a replica or a log archive.
CREATE UNLOGGED TABLE rate_limits (
  key text PRIMARY KEY,
  full_at timestamptz(6) NOT NULL
);
