/** Reading and writing rules: Golly's tables, Margenstern's words and Life-like rules. */
package org.horogrid.formats.internal.rule;
