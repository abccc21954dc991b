-- Null in a roster that puts every crew on call in every shift, as all earlier ones do.
alter table roster add column rest_hours double precision;
alter table roster add column warnings text[] not null default '{}';
-- A week's roster belongs to the week's scenario, whichever scenarios its results come from.
alter table roster add foreign key (scenario_id) references scenario on delete cascade;

create table absence (
    id         uuid primary key,
    team_id    uuid not null references team on delete cascade,
    roster_id  uuid not null references roster on delete cascade,
    -- The crew's index among the roster's, from 0.
    crew       integer not null,
    first_day  date not null,
    last_day   date not null,
    reason     text not null,
    author     text not null,
    created_at timestamptz not null
);
create index on absence (team_id);
create index on absence (roster_id);
create trigger unchanging before update on absence for each row execute function refuse_update();

-- A shift that is drawn again gets a further row with a higher revision, and keeps the earlier ones.
alter table roster_shift
    add column result_id  uuid references result on delete cascade,
    add column revision   integer not null default 0,
    add column absence_id uuid references absence on delete cascade,
    -- The job whose plan this revision waits for. A job that is gone counts as failed.
    add column job_id     uuid,
    -- Null for all the roster's crews.
    add column on_duty    integer[],
    add column bases      integer[] not null default '{}',
    add column blocks     integer[] not null default '{}',
    add column moves      integer[] not null default '{}',
    add column changes    integer[] not null default '{}',
    add column returns    integer[] not null default '{}',
    drop constraint roster_shift_roster_id_number_key,
    add unique (roster_id, number, revision);

alter table roster_shift disable trigger unchanging;
update roster_shift set result_id = roster.result_id from roster where roster.id = roster_shift.roster_id;
alter table roster_shift enable trigger unchanging;
alter table roster_shift alter column result_id set not null;
create index on roster_shift (result_id);
create index on roster_shift (absence_id) where absence_id is not null;
create index on roster_shift (job_id) where job_id is not null;

-- A roster goes whole with any of its results. Otherwise deleting one would undo some draws and leave the others.
create function delete_rosters_of_shifts() returns trigger language plpgsql as $$
begin
    if exists (select from deleted) then
        delete from roster where id in (select roster_id from deleted);
    end if;
    return null;
end
$$;
create trigger whole after delete on roster_shift referencing old table as deleted
    for each statement execute function delete_rosters_of_shifts();

create table roster_notes (
    id         uuid primary key,
    team_id    uuid not null references team on delete cascade,
    roster_id  uuid not null unique references roster on delete cascade,
    note       text not null,
    contact    text not null,
    -- JSON: a text for each of some element ids.
    places     text not null,
    revision   integer not null,
    editor     text not null,
    created_at timestamptz not null
);
create index on roster_notes (team_id);

create table week (
    id          uuid primary key,
    team_id     uuid not null references team on delete cascade,
    scenario_id uuid not null unique references scenario on delete cascade,
    time_zone   text not null,
    rest_hours  double precision not null,
    -- JSON: a list of rows.
    shifts      text not null,
    -- For each row, the scenario that its plan comes from.
    scenarios   uuid[] not null,
    revision    integer not null,
    editor      text not null,
    created_at  timestamptz not null
);
create index on week (team_id);
