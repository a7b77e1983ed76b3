/** Apache Spark as the machines behind {@code org.horogrid.formats.Cluster}. It is found as a service, and has no API of its own. */
@NullMarked
package org.horogrid.spark;

import org.jspecify.annotations.NullMarked;
