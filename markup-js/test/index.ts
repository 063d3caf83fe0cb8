import "./support/dom";
import "./cases.test";
import "./document.test";
import "./highlighting.test";
import "./search.test";
import "./images.test";
import "./windowing.test";
import "./drawing.test";
