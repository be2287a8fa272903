ALTER TABLE elections ADD shown_zone text;
ALTER TABLE votes ADD shown_zone text;
