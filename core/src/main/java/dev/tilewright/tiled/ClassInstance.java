package dev.tilewright.tiled;

/** The value of a class property: the class's name, and its members with the project's defaults filled in. */
public record ClassInstance(String type, Properties members) {}
