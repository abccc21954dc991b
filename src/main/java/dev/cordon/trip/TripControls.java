package dev.cordon.trip;

import dev.cordon.format.TripOption;
import dev.cordon.format.TripPreview;
import dev.cordon.network.importing.NetworkImportControl;
import dev.cordon.network.importing.NetworkImportControl.Choice;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The fields in which the guesses of a trip table's import are corrected. They work as a network's do. */
final class TripControls {
    private static final Set<TripOption> RARE = EnumSet.of(
            TripOption.FORMAT,
            TripOption.HEADER_ROW,
            TripOption.INCOMPLETE_ROWS,
            TripOption.ENCODING,
            TripOption.DELIMITER,
            TripOption.DECIMAL,
            TripOption.CODE,
            TripOption.NODE,
            TripOption.REPEATS);

    private TripControls() {}

    /** {@code value} is the user's correction, or empty. */
    static NetworkImportControl of(TripOption option, String value, TripPreview preview) {
        List<Choice> choices = new ArrayList<>(choices(option, preview));
        if (option != TripOption.HEADER_ROW
                && !value.isEmpty()
                && choices.stream().noneMatch(choice -> choice.value().equals(value))) {
            choices.add(new Choice(value, value));
        }
        String guess = value.isEmpty() ? preview.settings().getOrDefault(option, "") : "";
        return new NetworkImportControl(
                option.key(),
                label(option),
                !RARE.contains(option),
                value,
                guess.isEmpty() ? "Automatic" : (option.choices().isEmpty() ? guess : wording(guess)) + " (automatic)",
                choices,
                option == TripOption.HEADER_ROW ? "number" : "text");
    }

    private static List<Choice> choices(TripOption option, TripPreview preview) {
        return switch (option) {
            case FROM, TO -> NetworkImportControl.columns(preview.samples(), "trips", false);
            case COUNT, FARE, HOUR -> NetworkImportControl.columns(preview.samples(), "trips", true);
            case CODE, NODE -> NetworkImportControl.columns(preview.samples(), "codes", false);
            case TRIP_FILE, CODE_FILE -> NetworkImportControl.plain(preview.files(), option == TripOption.CODE_FILE);
            case ENCODING -> NetworkImportControl.plain(NetworkImportControl.ENCODINGS, false);
            default ->
                option.choices().stream()
                        .map(value -> new Choice(value, wording(value)))
                        .toList();
        };
    }

    private static String label(TripOption option) {
        return switch (option) {
            case TRIP_FILE -> "Trips are in";
            case ROWS -> "The rows are";
            case FROM -> "Trips start at";
            case TO -> "Trips end at";
            case COUNT -> "Travellers";
            case FARE -> "Fare";
            case HOUR -> "Hour";
            case MATCH -> "Match places by";
            case CODE_FILE -> "Codes are in";
            case CODE -> "Column of the codes";
            case NODE -> "Column of their nodes";
            case REPEATS -> "A pair listed twice";
            case UNMATCHED -> "What matches no node";
            case FORMAT -> "Format";
            case HEADER_ROW -> "Header row (0 for none)";
            case INCOMPLETE_ROWS -> "A row that lacks an end";
            case ENCODING -> "Encoding";
            case DELIMITER -> "Delimiter";
            case DECIMAL -> "Decimal mark";
        };
    }

    /** One of the options' fixed values, in words. */
    static String wording(String value) {
        return switch (value) {
            case "list" -> "List of pairs";
            case "add" -> "Is added up";
            default -> NetworkImportControl.wording(value);
        };
    }
}
