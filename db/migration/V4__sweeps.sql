create table sweep (
    id          uuid primary key,
    team_id     uuid not null references team on delete cascade,
    network_id  uuid not null references network on delete cascade,
    scenario_id uuid not null references scenario on delete cascade,
    name        text not null,
    question    text not null,
    parameter   text not null,
    author      text not null,
    created_at  timestamptz not null
);
create index on sweep (scenario_id);
create index on sweep (network_id);

create table sweep_point (
    id         uuid primary key,
    team_id    uuid not null references team on delete cascade,
    sweep_id   uuid not null references sweep on delete cascade,
    job_id     uuid not null unique references job on delete cascade,
    -- The parameter's value in this job.
    setting    double precision not null,
    created_at timestamptz not null
);
create index on sweep_point (sweep_id);
