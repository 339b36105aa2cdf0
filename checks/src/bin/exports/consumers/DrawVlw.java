// A glyph's measures can be seen only from inside Processing's own package.
package processing.core;

import java.io.BufferedOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Draws text in a .vlw font with Processing, and prints the screen as RGB565.
 * Arguments: the screen's width, height and ground, the text, and the font's file.
 */
public class DrawVlw {
    public static void main(String[] arguments) throws IOException {
        PFont font = new PFont(new FileInputStream(arguments[4]));
        PGraphics2D screen = new PGraphics2D();
        screen.setSize(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]));
        screen.beginDraw();
        screen.background(0);
        screen.fill(255);
        screen.textFont(font);
        screen.textMode(PConstants.SCREEN);

        int baseline = font.ascent;
        for (String line : arguments[3].split("\n")) {
            int pen = 0;
            // Letter by letter, since Processing would give a space the width of an i.
            for (char character : line.toCharArray()) {
                screen.text(character, pen, baseline);
                pen += font.getGlyph(character).setWidth;
            }
            baseline += font.ascent + font.descent;
        }

        try (OutputStream out = new BufferedOutputStream(System.out)) {
            for (int pixel : screen.pixels) {
                int color = (pixel >> 8 & 0xf800) | (pixel >> 5 & 0x07e0) | (pixel >> 3 & 0x001f);
                out.write(color);
                out.write(color >> 8);
            }
        }
    }
}
