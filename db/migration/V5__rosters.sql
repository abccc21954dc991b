-- A team without a row here has three shifts of eight hours in UTC.
create table shift_pattern (
    id         uuid primary key,
    team_id    uuid not null unique references team on delete cascade,
    time_zone  text not null,
    -- JSON: a list of name, start and end.
    shifts     text not null,
    revision   integer not null,
    editor     text not null,
    created_at timestamptz not null
);

create table roster (
    id          uuid primary key,
    team_id     uuid not null references team on delete cascade,
    result_id   uuid not null references result on delete cascade,
    network_id  uuid not null,
    scenario_id uuid not null,
    name        text not null,
    -- Counts the rosters of one scenario, so that running it again does not hide the earlier draws.
    number      integer not null,
    first_day   date not null,
    last_day    date not null,
    time_zone   text not null,
    seed        bigint,
    author      text not null,
    shift_count integer not null,
    created_at  timestamptz not null,
    unique (scenario_id, number)
);
create index on roster (team_id, created_at);
create index on roster (result_id);

create table roster_shift (
    id         uuid primary key,
    team_id    uuid not null references team on delete cascade,
    roster_id  uuid not null references roster on delete cascade,
    number     integer not null,
    name       text not null,
    starts_at  timestamptz not null,
    ends_at    timestamptz not null,
    -- Elements by their number in the result's network version, ascending.
    elements   integer[] not null,
    created_at timestamptz not null,
    unique (roster_id, number)
);
create index on roster_shift (team_id);

create function refuse_update() returns trigger language plpgsql as $$
begin
    raise exception 'A row of % never changes', tg_table_name;
end
$$;
create trigger unchanging before update on roster for each row execute function refuse_update();
create trigger unchanging before update on roster_shift for each row execute function refuse_update();
