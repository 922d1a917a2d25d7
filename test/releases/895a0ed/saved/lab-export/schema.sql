CREATE TABLE sites (id INTEGER PRIMARY KEY, code TEXT UNIQUE NOT NULL, zip TEXT);
CREATE TABLE users (
  id INTEGER PRIMARY KEY, site_code TEXT REFERENCES sites (code), mentor INTEGER REFERENCES users (id),
  certified BOOLEAN NOT NULL, grade INTEGER, shift TEXT, tags JSON, left_at TIMESTAMP
);
CREATE TABLE rooms (
  site_id INTEGER REFERENCES sites (id), number INTEGER, warden INTEGER REFERENCES users (id), shift TEXT,
  PRIMARY KEY (site_id, number)
);
CREATE TABLE devices (
  id INTEGER PRIMARY KEY, site_id INTEGER, room_number INTEGER, hazard INTEGER, part_of INTEGER REFERENCES devices (id),
  FOREIGN KEY (site_id, room_number) REFERENCES rooms (site_id, number)
);
CREATE TABLE device_operators (
  device_id INTEGER REFERENCES devices (id), user_id INTEGER REFERENCES users (id), PRIMARY KEY (device_id, user_id)
);
CREATE TABLE deputies (
  user_id INTEGER REFERENCES users (id), deputy_id INTEGER REFERENCES users (id), PRIMARY KEY (user_id, deputy_id)
);
CREATE TABLE user_buddies (
  user_id INTEGER REFERENCES users (id), buddy_id INTEGER REFERENCES users (id), PRIMARY KEY (user_id, buddy_id)
);
CREATE TABLE loans (
  device_id INTEGER REFERENCES devices (id), user_id INTEGER REFERENCES users (id), purpose TEXT, revoked_at TIMESTAMP,
  PRIMARY KEY (device_id, user_id)
);
CREATE TABLE notes (id INTEGER PRIMARY KEY, author INTEGER REFERENCES users (id), topic_type TEXT, topic_id INTEGER);
