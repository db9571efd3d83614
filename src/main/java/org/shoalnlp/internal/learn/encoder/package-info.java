/** Running a transformer: word pieces, windows, and ONNX Runtime. */
package org.shoalnlp.internal.learn.encoder;
