/**
 * Tables in and out.
 *
 * <p>{@link org.ihdde.io.Table} reads data and inputs. {@link org.ihdde.io.CsvWriter} writes
 * results, to an {@link org.ihdde.io.OutputFile} where a file must be whole or absent.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.ihdde.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
