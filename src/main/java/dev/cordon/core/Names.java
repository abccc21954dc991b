package dev.cordon.core;

/** What messages call elements and listed sets. The core itself knows only their numbers. */
public interface Names {

    /** Calls everything by its number. */
    Names NUMBERS = element -> "element " + element;

    /** An element as a sentence would name it, such as {@code node "depot"}. */
    String element(int element);

    /** A listed set as a sentence would name it, such as {@code set "P1"}. */
    default String set(int set) {
        return "set " + set;
    }
}
