-- Never edit this file once it is released: stores have it applied. Add V3, and raise Schema.VERSION.

alter table person add column student_number text not null default '';

alter table assignment add column staff_only boolean not null default false;
-- The generation of attempt and counted rows that is in force, and the last number that was handed out.
alter table assignment add column generation bigint not null default 0;
alter table assignment add column last_generation bigint not null default 0;
-- How many rejudges were started, and whether the last was applied: then a proposed result is in force.
alter table assignment add column rejudges bigint not null default 0;
alter table assignment add column rejudge_applied boolean not null default false;
-- Uploads up to this id were graded before a problem, seed or Java release was set. Null if that is not known.
alter table assignment add column outdated_through bigint;

-- If set, the days came from a group that the person left then, and hold only for earlier uploads.
alter table extension add column kept_until bigint;

alter table upload add column was_set_aside boolean not null default false;
update upload set was_set_aside = true where id in (select upload from job where set_aside and not proposed);

alter table job add column retried_by text;

-- The old and new values as JSON, and a hash of the form that asked for them.
alter table audit add column changes text;
alter table audit add column request text;
create index audit_request on audit (request);

-- A long recount writes a new generation in small steps, and then puts it in force at once.
create table attempt2 (
    upload bigint not null references upload on delete cascade,
    generation bigint not null,
    proposed boolean not null,
    problem text not null,
    version text not null,
    score bigint not null,
    steps bigint,
    mistakes text not null,
    primary key (upload, generation, proposed, problem)
);
insert into attempt2 select upload, 0, proposed, problem, version, score, steps, mistakes from attempt;
drop table attempt;
alter table attempt2 rename to attempt;

create table counted2 (
    assignment text not null references assignment on delete cascade,
    generation bigint not null,
    person bigint not null references person,
    problem text not null,
    upload bigint not null,
    score bigint not null,
    points bigint not null,
    steps bigint,
    attempts integer not null,
    mistakes text not null,
    primary key (assignment, generation, person, problem)
);
insert into counted2 select assignment, 0, person, problem, upload, score, points, steps, attempts, mistakes
from counted;
drop table counted;
alter table counted2 rename to counted;

-- Rises with each result of a person's, so that a recount can tell whom it must count again.
create table revision (
    assignment text not null references assignment on delete cascade,
    person bigint not null references person,
    results bigint not null,
    primary key (assignment, person)
);
insert into revision select assignment, person, count(*) from upload group by assignment, person;

-- The nodes that grade without bubblewrap. A node of the earlier version can still write its own row.
create table plain_node (
    name text primary key
);
