/** Folders that Earshot fills without destroying what is already there. Not offered to users. */
@NullMarked
package org.earshot.frontend.file.internal;

import org.jspecify.annotations.NullMarked;
