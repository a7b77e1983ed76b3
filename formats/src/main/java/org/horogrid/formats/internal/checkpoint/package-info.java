/** The stored form of a checkpoint: its envelope, its headers and its populations. */
package org.horogrid.formats.internal.checkpoint;
