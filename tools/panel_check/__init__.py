"""tools/test --panel: builds the image, tests the product in its root, and boots it in QEMU."""
