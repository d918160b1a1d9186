package dev.tilewright.gdx.internal.widget;

/** A widget's sizes as Scene2D's Table asks for them, and where that puts it. It is never drawn. */
final class LayoutBox extends com.badlogic.gdx.scenes.scene2d.ui.Widget {
    double minWidth;
    double prefWidth;
    double minHeight;
    double prefHeight;

    @Override
    public float getMinWidth() {
        return (float) minWidth;
    }

    @Override
    public float getPrefWidth() {
        return (float) prefWidth;
    }

    @Override
    public float getMinHeight() {
        return (float) minHeight;
    }

    @Override
    public float getPrefHeight() {
        return (float) prefHeight;
    }
}
