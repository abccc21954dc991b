package dev.cordon.sweep;

import dev.cordon.team.Owned;
import jakarta.persistence.Entity;
import java.util.UUID;

/** One job of a sweep, with the value that the parameter has in it. */
@Entity
public class SweepPoint extends Owned {
    public UUID sweepId;
    public UUID jobId;
    public double setting;
}
