package dev.cordon.planning.definition;

import dev.cordon.format.TripData;
import dev.cordon.platform.Refusal;

/** Where the trip table that a scenario names comes from: its network's saved tables, or an uploaded report. */
public interface TripSource {

    /** For a scenario that names no table. */
    TripSource NONE = id -> {
        throw Refusal.invalid("family.table", "The scenario names a trip table, and there is none here.");
    };

    record Table(String name, TripData data) {}

    /** The table, or a refusal of the field {@code family.table}. */
    Table get(String tableId);
}
