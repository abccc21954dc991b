package dev.cordon.report;

import static dev.cordon.download.ColumnGuide.column;

import dev.cordon.download.ColumnGuide;

/** What the columns of a report's tables mean. */
final class ReportColumns {
    static final ColumnGuide GUIDE = new ColumnGuide(
            column("field", "What", "What the row is about."),
            column("value", "Value", "Numbers are not rounded. A share runs from 0 to 1, so 0.25 is 25%."),
            column("element", "Id", "The node or link, by its id in the network."),
            column("place", "Place", "The same node or link, by name."),
            column("marginal", "Share of shifts", "How often the place is inspected, from 0 to 1."),
            column(
                    "flow",
                    "Adversary's use",
                    "In the game, what the adversary sends. For fares, the travellers who evade. Otherwise a weight, which shows what tempts them most."),
            column(
                    "capacityPrice",
                    "Price of capacity",
                    "In the game, what one more unit of capacity here would be worth to the adversary."),
            column("critical", "Critical", "In the game, whether some equally good plan inspects the place."),
            column("set", "Set", "The number of a set of places that are inspected together in one shift."),
            column("probability", "Chance", "The share of shifts that use this set, from 0 to 1."),
            column("checkpoints", "Crews", "How many places the set has. Each takes one crew."),
            column("places", "Places", "The set's first places by name. The sheet Checkpoints has them all."),
            column("position", "Position", "Where the place stands in its set or route, from 1."),
            column("route", "Route", "The number of one of the adversary's choices, the most used first."),
            column("caught", "Chance of being caught", "For whoever takes this route, from 0 to 1."),
            column("way", "Way", "The route's main places by name. The sheet Steps has them all."),
            column("check", "Check", "A condition that the independent checker tested."),
            column("passed", "Passed", "Whether the condition holds."),
            column("residual", "Error", "The largest relative error that the check found."),
            column(
                    "restsOnSolver",
                    "Trusts a solver",
                    "Whether the check trusts a bound that an optimisation library reported."));

    private ReportColumns() {}
}
