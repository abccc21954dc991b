package dev.cordon.team;

import dev.cordon.platform.Row;
import jakarta.persistence.Entity;

@Entity
public class Team extends Row {
    public String name;
}
