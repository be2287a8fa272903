ALTER TABLE announcements ADD language text NOT NULL DEFAULT 'en';
