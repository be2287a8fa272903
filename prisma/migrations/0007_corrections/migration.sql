-- A cancelled announcement leads to the one that corrects it.
ALTER TABLE announcements
  ADD replaces_id text,
  ADD CONSTRAINT announcements_replaces_id_fkey FOREIGN KEY (replaces_id) REFERENCES announcements (id)
    ON DELETE RESTRICT ON UPDATE CASCADE;

-- Sends the worker back to every election, to store the reason for a surprising win.
UPDATE searches SET studied_record = NULL;
