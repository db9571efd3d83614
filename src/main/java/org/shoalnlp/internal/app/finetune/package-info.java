/** The data that the fine-tuning tool is handed, and the model file made of its results. */
package org.shoalnlp.internal.app.finetune;
