/** What cells do with messages: relaying, routing, delivering and replying. */
package org.horogrid.messaging.internal.protocol;
