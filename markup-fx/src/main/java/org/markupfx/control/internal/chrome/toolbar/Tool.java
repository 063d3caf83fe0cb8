package org.markupfx.control.internal.chrome.toolbar;

import java.util.List;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuItem;

/** A button, and what stands for it in the overflow menu. Tools of the same {@linkplain Ranks rank} move there together. */
record Tool(ButtonBase button, List<MenuItem> overflow, int rank) {}
