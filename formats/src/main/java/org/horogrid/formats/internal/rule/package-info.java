/** Reading and writing rules: Golly's tables and trees, Margenstern's words and Life-like rules. */
package org.horogrid.formats.internal.rule;
