# TensorProduct is GAP's own operation.

# (encoding, offset): the encoding with the number of each generator raised by the offset.
DeclareGlobalName("CDGA_Shifted");
