/** Reading and writing patterns: lists of cells, and the strings of Shintyakov's simulator. */
package org.horogrid.formats.internal.pattern;
