-- Files that are being previewed. They wait here, not on a disk, so that any web process can serve the next request.
create table network_upload (
    id         uuid primary key,
    team_id    uuid not null references team on delete cascade,
    -- The network that gets a new version, and its version at the time; both null for a new network.
    network_id uuid references network on delete cascade,
    base       integer,
    created_at timestamptz not null
);
create index on network_upload (team_id, created_at);
create index on network_upload (network_id);

-- A file is stored in parts, so that it is never in memory whole.
create table network_upload_part (
    upload_id uuid not null references network_upload on delete cascade,
    file      text not null,
    number    integer not null,
    data      bytea not null,
    primary key (upload_id, file, number)
);
alter table network_upload_part alter data set storage external;
