-- Runs, their streams and the workers' queues. Runs on H2 and on PostgreSQL.

create table run (
  id              varchar(32) primary key,
  lab_id          varchar(32) not null references lab (id),
  revision        integer not null,
  account_id      varchar(32) not null references account (id),
  kind            varchar(16) not null,
  request         text not null,
  seed            bigint,
  engine_version  varchar(64) not null,
  replay_of       varchar(32),
  status          varchar(16) not null,
  progress        double precision default 0 not null,
  error           text,
  created_at      timestamp with time zone not null,
  started_at      timestamp with time zone,
  finished_at     timestamp with time zone,
  -- The version of the queue's row when a worker claimed the run. Only that worker may write.
  fence           bigint default 0 not null,
  -- How far the stored stream goes: a worker that takes over simulates up to there in silence.
  clock_ps        bigint default 0 not null,
  engine_messages bigint default 0 not null,
  -- What users have asked of a live run, and how many requests they have made.
  paused          boolean not null,
  us_per_second   double precision,
  controls        bigint default 0 not null,
  -- Paused for so long that no worker holds it.
  parked          boolean default false not null,
  -- A sweep's jobs: in all, handed out, and stored.
  jobs            integer,
  jobs_claimed    integer default 0 not null,
  jobs_done       integer default 0 not null
);
create index run_by_lab on run (lab_id, created_at);
create index run_by_status on run (status, account_id);

create table run_result (
  run_id varchar(32) primary key references run (id) on delete cascade,
  -- Gzipped JSON.
  body   bytea not null
);

create table run_injection (
  run_id varchar(32) not null references run (id) on delete cascade,
  number integer not null,
  body   text not null,
  -- Null until the worker has fixed the simulated time.
  at_ps  bigint,
  primary key (run_id, number)
);

-- The jobs of unfinished sweeps.
create table sweep_job (
  run_id varchar(32) not null references run (id) on delete cascade,
  number integer not null,
  -- The lane that owes the result; null once it is stored.
  lane   integer,
  result text,
  primary key (run_id, number)
);
create index sweep_job_by_lane on sweep_job (run_id, lane);

create table stream (
  id        varchar(32) primary key references run (id) on delete cascade,
  last_seq  bigint default 0 not null,
  bytes     bigint default 0 not null,
  truncated boolean default false not null,
  ended     boolean default false not null
);

create table stream_batch (
  stream_id varchar(32) not null references stream (id) on delete cascade,
  last_seq  bigint not null,
  -- Gzipped JSON, a message a line.
  body      bytea not null,
  primary key (stream_id, last_seq)
);

-- The two queues, in the layout of db-scheduler.
create table run_task (
  task_name            varchar(100) not null,
  task_instance        varchar(100) not null,
  task_data            bytea,
  execution_time       timestamp with time zone not null,
  picked               boolean not null,
  picked_by            varchar(100),
  last_success         timestamp with time zone,
  last_failure         timestamp with time zone,
  consecutive_failures integer,
  last_heartbeat       timestamp with time zone,
  version              bigint not null,
  priority             smallint,
  primary key (task_name, task_instance)
);

create table sweep_task as select * from run_task;
alter table sweep_task alter column task_name set not null;
alter table sweep_task alter column task_instance set not null;
alter table sweep_task add primary key (task_name, task_instance);
