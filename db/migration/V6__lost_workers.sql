-- How often the job's worker died or froze. A shutdown or an absent database does not count.
alter table job add column lost_workers integer not null default 0;
