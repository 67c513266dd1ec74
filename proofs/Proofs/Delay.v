(** fewer-erasures. *)
From Certify.Proofs Require Import NatLia.
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Delay.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Patterns.
Variables (n B N W : nat).
Implicit Types E X Y : {set 'I_n}.

(** X is cut from Y by an interval. *)
Lemma tolerable_cut X Y : X \subset Y ->
  (forall a b c : 'I_n, a \in X -> c \in X -> b \in Y -> a <= b <= c -> b \in X) ->
  tolerable B N Y -> tolerable B N X.
Proof.
move=> XY convex; have fewer := subset_leq_card XY; rewrite /tolerable.
case/orP=> [/(leq_trans fewer)-> //|/andP[run /(leq_trans fewer)->]].
rewrite andbT; apply/orP; right; apply/forall_inP=> a aX; apply/forall_inP=> c cX.
apply/forallP=> b; apply/implyP=> between; apply: (convex a b c) => //.
move/forall_inP/(_ a (subsetP XY _ aX))/forall_inP/(_ c (subsetP XY _ cX)): run.
by move/forallP/(_ b)/implyP; apply.
Qed.

Lemma allowed_in_turnP E : 0 < W <= n -> allowed_erasures B N W E <-> allowed_in_turn B N W E.
Proof.
move=> window; split=> [/forallP allowed [p pn] pE|in_turn].
  have start : p.+1 - W < n by nlia.
  have fits : p.+1 - W + W <= n by nlia.
  apply: tolerable_cut (implyP (allowed (Ordinal start)) fits) => [|a b c].
    by apply/subsetP=> j; rewrite !inE /= => /andP[-> /=]; nlia.
  by rewrite !inE /= => /andP[_ +] /andP[_ +] /andP[-> _] /=; nlia.
apply/forallP=> first; apply/implyP=> _; set X := finset _.
case: (set_0Vmem X) => [->|[some someX]]; first by rewrite /tolerable cards0.
case: (@arg_maxnP _ some (mem X) (@nat_of_ord n) someX) => p /setIdP[pE near] latest.
apply: tolerable_cut (in_turn p pE) => [|a b c].
  apply/subsetP=> j jX; have /= := latest j jX; move: jX; rewrite !inE => /andP[-> /=].
  by nlia.
by rewrite !inE /= => /andP[_ +] /andP[_ +] /andP[-> _] /=; nlia.
Qed.
End Patterns.

Lemma largest_patterns_decide_holds : largest_patterns_decide.
Proof.
move=> F k n G B N W T window.
have fewer (E part : {set 'I_n}) : part \subset E -> in_time G T E -> in_time G T part.
  move=> /subsetP inside timely i u v alike; apply: timely => j jE.
  by apply: alike; apply: contra jE; apply: inside.
split=> // [E|checked E allowed]; first exact: allowed_in_turnP.
have [E' /maxsetP[allowed' largest] inside] := maxset_exists allowed.
apply: fewer inside (checked _ allowed' _) => p later.
apply/negP=> /largest/(_ (subsetUr _ _)) same.
by have := later p; rewrite ltnn -same setU11 => /(_ isT).
Qed.

Import GRing.Theory.
Local Open Scope ring_scope.

Lemma pivots_give_waits_holds : pivots_give_waits.
Proof.
move=> F k n G E X pivot arrive /mulmx1C inverse echelon i t; split=> [known r|early u v alike].
  apply: contraR; rewrite -ltnNge => late; have := known (row r X) 0; rewrite !mxE => -> // j jE jt.
  by rewrite -row_mul mul0mx [LHS]mxE [RHS]mxE echelon // (leq_ltn_trans jt).
rewrite -[u]mulmx1 -[v]mulmx1 -inverse !mulmxA !mulmx_colsub [LHS]mxE [RHS]mxE.
apply: eq_bigr => r _; case: (eqVneq (X r i) 0) => [->|/early soon]; first by rewrite !mulr0.
by congr (_ * _); rewrite [LHS]mxE [RHS]mxE; apply: alike.
Qed.

Theorem fewer_erasures : fewer_erasures_statement.
Proof. exact: (conj largest_patterns_decide_holds pivots_give_waits_holds). Qed.
