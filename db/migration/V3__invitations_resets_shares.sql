-- Links that a member made end with that member's place in the team.
create table invitation (
    id          uuid primary key,
    team_id     uuid not null,
    author_id   uuid not null,
    author      text not null,
    role        text not null,
    secret_hash text not null unique,
    expires_at  timestamptz not null,
    created_at  timestamptz not null,
    foreign key (author_id, team_id) references membership (account_id, team_id) on delete cascade
);
create index on invitation (team_id);

create table share_link (
    id          uuid primary key,
    team_id     uuid not null,
    result_id   uuid not null references result on delete cascade,
    author_id   uuid not null,
    author      text not null,
    secret_hash text not null unique,
    expires_at  timestamptz not null,
    created_at  timestamptz not null,
    foreign key (author_id, team_id) references membership (account_id, team_id) on delete cascade
);
create index on share_link (result_id);

create table password_reset (
    id          uuid primary key,
    account_id  uuid not null references account on delete cascade,
    secret_hash text not null unique,
    expires_at  timestamptz not null,
    created_at  timestamptz not null
);

-- Keyed by a hash of the email that was typed, whether or not it has an account.
create table login_failure (
    email_hash text primary key,
    failures   integer not null,
    last_at    timestamptz not null
);
