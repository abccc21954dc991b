package dev.cordon.roster.draw;

/**
 * What was drawn for one shift. The first four arrays have an entry for each post, in the order of the blocks. Crews are numbered as in
 * their roster.
 *
 * @param crews empty where places are not given to crews
 * @param blocks from 0; empty where the shift is one block
 * @param moves the minutes that the crew needs to get there; empty where all are 0
 * @param changes when each block after the first begins, in minutes from the shift's start
 * @param returns for each crew on duty, the minutes from its last place to its base; empty where all are 0
 */
public record Posts(int[] elements, int[] crews, int[] blocks, int[] moves, int[] changes, int[] returns) {
    public static final Posts NONE = new Posts(new int[0], new int[0], new int[0], new int[0], new int[0], new int[0]);

    public int block(int post) {
        return blocks.length == 0 ? 0 : blocks[post];
    }

    public int move(int post) {
        return moves.length == 0 ? 0 : moves[post];
    }

    public int blockCount() {
        return changes.length + 1;
    }
}
