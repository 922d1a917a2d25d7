CREATE TYPE tier AS ENUM ('1', '2');
CREATE TABLE users (id text NOT NULL, teams text[], tier tier, staff boolean);
CREATE TABLE docs (id text PRIMARY KEY, team text, made_by text);
ALTER TABLE ONLY users ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY docs ADD CONSTRAINT docs_fkey FOREIGN KEY (made_by) REFERENCES users (id);
