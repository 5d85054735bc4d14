-- Accounts, their credentials, and labs as chains of revisions. Runs on H2 and on PostgreSQL.

create table account (
  id            varchar(32) primary key,
  username      varchar(64) not null unique,
  password_hash varchar(255),
  admin         boolean not null,
  disabled      boolean not null,
  created_at    timestamp with time zone not null
);

-- It has no password: the administrator's token signs in as this account.
insert into account (id, username, admin, disabled, created_at)
values ('admin', 'admin', true, false, current_timestamp);

create table lab (
  id          varchar(32) primary key,
  name        varchar(255) not null,
  revision    integer not null,
  nodes       integer not null,
  links       integer not null,
  flows       integer not null,
  forked_from varchar(32),
  updated_at  timestamp with time zone not null,
  deleted_at  timestamp with time zone,
  last_event  bigint default 0 not null
);

create table lab_revision (
  id            varchar(32) primary key,
  lab_id        varchar(32) not null references lab (id),
  number        integer not null,
  author_id     varchar(32) not null references account (id),
  restored_from integer,
  created_at    timestamp with time zone not null,
  -- Both are gzipped UTF-8: the lab as JSON, and the YAML that it was read from, if any.
  document      bytea not null,
  source        bytea,
  unique (lab_id, number)
);

create table lab_member (
  id         varchar(32) primary key,
  lab_id     varchar(32) not null references lab (id),
  account_id varchar(32) not null references account (id),
  role       varchar(16) not null,
  unique (lab_id, account_id)
);
create index lab_member_by_account on lab_member (account_id);

-- What has just happened to a lab, kept until every server has told its open sockets.
create table lab_event (
  lab_id     varchar(32) not null references lab (id),
  seq        bigint not null,
  body       varchar(1000) not null,
  created_at timestamp with time zone not null,
  primary key (lab_id, seq)
);

-- Sessions, API tokens, invitations and view-only links. Only a secret's SHA-256 is stored.
create table credential (
  id           varchar(32) primary key,
  kind         varchar(16) not null,
  secret_hash  varchar(64) not null unique,
  name         varchar(255) not null,
  account_id   varchar(32) references account (id),
  lab_id       varchar(32) references lab (id),
  -- For a session that was opened with a token: revoking the token ends the session.
  parent_id    varchar(32) references credential (id) on delete cascade,
  created_at   timestamp with time zone not null,
  expires_at   timestamp with time zone,
  last_used_at timestamp with time zone
);
create index credential_by_account on credential (account_id);
create index credential_by_lab on credential (lab_id);
create index credential_by_parent on credential (parent_id);

-- The view-only links that a browser session has followed.
create table session_link (
  session_id varchar(32) not null references credential (id) on delete cascade,
  link_id    varchar(32) not null references credential (id) on delete cascade,
  primary key (session_id, link_id)
);
create index session_link_by_link on session_link (link_id);
