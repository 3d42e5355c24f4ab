"""Work that takes whole calculations: setting one up, and running worked examples."""
