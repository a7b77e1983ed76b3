/** Reading scenarios, the tables of messages to send. */
package org.horogrid.formats.internal.scenario;
