/**
 * The decorators' module as the first release spelt it. Stored configurations hold this name, so it
 * stays as it is when the packages move to another scope.
 */
export const RELEASED_DECORATORS = "@x/da-factory/decorators";
