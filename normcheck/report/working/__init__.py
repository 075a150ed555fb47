"""Shows a worksheet as plain text, as HTML with MathML, and in Word with native equations."""
