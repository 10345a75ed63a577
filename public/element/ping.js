/**
 * The type of the message by which the element asks whether its frame lives. The loader echoes it, also while the module is on its way.
 * It lacks the prefix of the commands, so that older frames ignore it.
 */
export const ping = "lightfence-ping";
