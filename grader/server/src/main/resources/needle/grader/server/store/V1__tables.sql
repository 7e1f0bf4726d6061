-- One schema for SQLite and PostgreSQL. Times are milliseconds since 1970, and points are hundredths.
-- Never edit this file: stores have it applied. Add V2, and raise Schema.VERSION.

create table setting (
    name text primary key,
    content text not null
);

create table person (
    id ${id},
    login text not null,
    login_key text not null unique,
    name text not null,
    role text not null,
    group_name text not null,
    email text not null,
    nickname text not null default '',
    language text,
    password_hash text,
    active boolean not null default true
);

-- Sign-ins, API tokens and one-time links. Only a hash of each secret is kept.
create table credential (
    hash text primary key,
    kind text not null,
    person bigint not null references person,
    expires_at bigint not null
);
create index credential_person on credential (person, kind);

create table sign_in_try (
    login_hash text not null,
    address text not null,
    tried_at bigint not null
);
create index sign_in_try_login on sign_in_try (login_hash);

create table assignment (
    id text primary key,
    yaml text not null,
    default_zone text not null,
    released boolean not null default false,
    rejudging boolean not null default false,
    written_grades text,
    created_at bigint not null
);

-- For a person or for a group, never both.
create table extension (
    assignment text not null references assignment on delete cascade,
    person bigint references person,
    group_name text,
    days integer not null
);
create index extension_assignment on extension (assignment, person);

create table adjustment (
    id ${id},
    assignment text not null references assignment on delete cascade,
    person bigint not null references person,
    points bigint not null,
    reason text not null
);
create index adjustment_assignment on adjustment (assignment, person);

create table upload (
    id ${id},
    assignment text not null references assignment on delete cascade,
    person bigint not null references person,
    received_at bigint not null,
    hash text not null,
    bytes bigint not null
);
create index upload_history on upload (assignment, person, id);
create index upload_rate on upload (person, received_at, bytes);

create table upload_file (
    upload bigint not null references upload on delete cascade,
    ordinal integer not null,
    name text not null,
    content ${bytes} not null,
    primary key (upload, ordinal)
);

-- Here and below, a proposed row belongs to a rejudge that has not been applied.
create table result (
    upload bigint not null references upload on delete cascade,
    proposed boolean not null,
    content ${bytes} not null,
    primary key (upload, proposed)
);

-- Derived from result.
create table attempt (
    upload bigint not null references upload on delete cascade,
    proposed boolean not null,
    problem text not null,
    version text not null,
    score bigint not null,
    steps bigint,
    mistakes text not null,
    primary key (upload, proposed, problem)
);

-- Derived from attempt, so that no page has to read a whole history.
create table counted (
    assignment text not null references assignment on delete cascade,
    person bigint not null references person,
    problem text not null,
    upload bigint not null,
    score bigint not null,
    points bigint not null,
    steps bigint,
    attempts integer not null,
    mistakes text not null,
    primary key (assignment, person, problem)
);

-- Grading that is still to be done.
create table job (
    id ${id},
    upload bigint not null references upload on delete cascade,
    person bigint not null references person,
    proposed boolean not null,
    faults integer not null default 0,
    set_aside boolean not null default false,
    unique (upload, proposed)
);
create index job_person on job (person, proposed, id);

create table fault (
    id ${id},
    happened_at bigint not null,
    upload bigint not null,
    node text not null,
    detail text not null
);

create table audit (
    id ${id},
    happened_at bigint not null,
    actor text not null,
    action text not null,
    assignment text not null,
    detail text not null
);

create table node (
    name text primary key,
    serves boolean not null,
    workers integer not null,
    fingerprint text not null,
    seen_at bigint not null
);

-- db-scheduler's table. It has one row for each person with a job; see JobTable.
create table scheduled_tasks (
    task_name text not null,
    task_instance text not null,
    task_data ${bytes},
    execution_time bigint not null,
    picked boolean not null,
    picked_by text,
    last_success bigint,
    last_failure bigint,
    consecutive_failures integer,
    last_heartbeat bigint,
    version bigint not null,
    priority smallint,
    primary key (task_name, task_instance)
);
create index scheduled_order on scheduled_tasks (priority desc, execution_time);
