package org.ihdde.solver.internal.branch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ContactTest {
  private final Contact contact = new Contact();

  @Test
  void whatAJumpPutsOnALevelIsSeenByEventsBeforeItTakesASide() {
    contact.land(2, true);
    assertThat(contact.state()).isEqualTo(Contact.State.AWAITING_EVENTS);
    contact.eventsHaveLooked();
    assertThat(contact.state()).isEqualTo(Contact.State.UNDECIDED);
  }

  @Test
  void mayMissItsLevelAsFarAsItDidOnArrivalUntilItIsMoved() {
    contact.reach(0, 1, -1e-9);
    assertThat(contact.holds(1e-9, 0)).isTrue();
    assertThat(contact.holds(3e-9, 1e-9)).isFalse();
    contact.land(0, false);
    assertThat(contact.holds(1e-9, 0)).isFalse();
  }

  @Test
  void aStepsProofLastsThroughItsTimeButNotThroughAJump() {
    contact.cross(1, 5);
    contact.reset(true);
    assertThat(contact.provenAt(5)).isTrue();
    assertThat(contact.provenAt(6)).isFalse();
    contact.land(0, true);
    assertThat(contact.provenAt(5)).isFalse();
  }
}
