"""Fine-tunes the encoder of Shoal's accurate variant on data that Shoal has prepared."""
