-- One row: the secret that keys this installation's session cookies and CSRF tokens.
create table installation (
    id          integer primary key check (id = 1),
    session_key bytea not null
);

create table team (
    id         uuid primary key,
    name       text not null,
    created_at timestamptz not null
);

create table account (
    id            uuid primary key,
    email         text not null unique,
    password_hash text not null,
    administrator boolean not null,
    home_team_id  uuid references team on delete set null,
    created_at    timestamptz not null
);

create table membership (
    id         uuid primary key,
    team_id    uuid not null references team on delete cascade,
    account_id uuid not null references account on delete cascade,
    role       text not null,
    created_at timestamptz not null,
    unique (account_id, team_id)
);
create index on membership (team_id);

create table login (
    id          uuid primary key,
    account_id  uuid not null references account on delete cascade,
    secret_hash text not null unique,
    team_id     uuid references team on delete set null,
    expires_at  timestamptz not null,
    created_at  timestamptz not null
);

create table api_token (
    id          uuid primary key,
    account_id  uuid not null references account on delete cascade,
    name        text not null,
    secret_hash text not null unique,
    created_at  timestamptz not null
);

create table activity (
    id           uuid primary key,
    team_id      uuid not null references team on delete cascade,
    actor        text not null,
    action       text not null,
    subject_kind text not null,
    subject_id   uuid not null,
    subject_name text not null,
    created_at   timestamptz not null
);
create index on activity (team_id, created_at);

create table network (
    id         uuid primary key,
    team_id    uuid not null references team on delete cascade,
    name       text not null,
    version    integer not null,
    node_count integer not null,
    link_count integer not null,
    set_count  integer not null,
    created_at timestamptz not null,
    updated_at timestamptz not null
);
create index on network (team_id, updated_at);

create table network_version (
    id         uuid primary key,
    team_id    uuid not null references team on delete cascade,
    network_id uuid not null references network on delete cascade,
    number     integer not null,
    node_count integer not null,
    link_count integer not null,
    set_count  integer not null,
    note       text not null,
    author     text not null,
    -- JSON arrays of text.
    warnings   text not null,
    sources    text not null,
    targets    text not null,
    created_at timestamptz not null,
    unique (network_id, number)
);

-- Column data is already compact; compressing it again would only cost time.
create table network_data (
    id   uuid primary key references network_version on delete cascade,
    data bytea not null
);
alter table network_data alter column data set storage external;

create table scenario (
    id         uuid primary key,
    team_id    uuid not null references team on delete cascade,
    network_id uuid not null references network on delete cascade,
    name       text not null,
    family     text not null,
    question   text not null,
    -- The scenario document without its name and network.
    definition text not null,
    revision   integer not null,
    editor     text not null,
    created_at timestamptz not null,
    updated_at timestamptz not null
);
create index on scenario (team_id, updated_at);
create index on scenario (network_id);

create table job (
    id          uuid primary key,
    team_id     uuid not null references team on delete cascade,
    network_id  uuid not null references network on delete cascade,
    version_id  uuid not null references network_version on delete cascade,
    scenario_id uuid not null references scenario on delete cascade,
    name        text not null,
    -- The scenario as it was when the job was queued.
    definition  text not null,
    author      text not null,
    status      text not null,
    phase       text not null,
    progress    double precision not null,
    -- Raised by each worker that takes the job; only the latest may write to it.
    attempt     integer not null,
    error       text,
    result_id   uuid,
    created_at  timestamptz not null,
    started_at  timestamptz,
    finished_at timestamptz
);
create index on job (team_id, created_at);
create index on job (team_id) where status in ('QUEUED', 'RUNNING');
create index on job (network_id);
create index on job (version_id);
create index on job (scenario_id);

create table result (
    id            uuid primary key,
    team_id       uuid not null references team on delete cascade,
    job_id        uuid not null unique references job on delete cascade,
    network_id    uuid not null,
    scenario_id   uuid not null,
    name          text not null,
    question      text not null,
    outcome       text not null,
    value         double precision,
    -- JSON: the checks that the answer passed.
    certificate   text not null,
    -- JSON: what the scenario warned of when it ran.
    warnings      text not null,
    solve_seconds double precision not null,
    app_version   text not null,
    created_at    timestamptz not null
);
create index on result (team_id, created_at);
create index on result (network_id);
create index on result (scenario_id);

create table result_data (
    id   uuid primary key references result on delete cascade,
    data bytea not null
);
alter table result_data alter column data set storage external;

-- The queue, in the shape that db-scheduler reads.
create table scheduled_tasks (
    task_name            text not null,
    task_instance        text not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index on scheduled_tasks (priority desc, execution_time);
create index on scheduled_tasks (last_heartbeat);
