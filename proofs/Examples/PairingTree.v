(** The tree for r = 3 over Z[omega]: a root with three closed branches. It is accepted at every
    prime but 3, so the hypotheses of [tree_proves_mds] can be met. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclotomic.
From Certify.Statements Require Import Zfr Pairing.
From Certify.Proofs Require Import PairingTree PairingRing.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Definition swap : 'S_2 := tperm ord0 ord_max.

Lemma two_places (s : 'I_2) : s = ord0 \/ s = ord_max.
Proof. by case: s => -[|[|//]] lt_s; [left | right]; apply: val_inj. Qed.

Lemma two_forms (f : 'S_2) : f = 1%g \/ f = swap.
Proof.
suff /setP/(_ f) : [set 1%g; swap] = setT by rewrite in_setT => /set2P.
apply/eqP; rewrite eqEcard subsetT cardsT card_Sn cards2.
by case: eqP => // /permP/(_ ord0); rewrite perm1 tpermL.
Qed.

Lemma Phi3 : 'Phi_3 = \sum_(i < 3) 'X^i.
Proof.
have := @prod_Cyclotomic 1 isT; rewrite big_seq1 expr1 => Phi1.
have := @prod_Cyclotomic 3 isT; rewrite big_cons big_seq1 Phi1 (subrX1 _ 3).
by apply: mulfI; rewrite polyXsubC_eq0.
Qed.

Section Tree.
Variables (O : comRingType) (omega : O).
Hypothesis Z_omega : is_Z_omega 3 omega.

Let cube : omega ^+ 3 = 1 := omega_order Z_omega isT.

Lemma factors_of_3 : (omega - 1) * (omega ^+ 2 - 1) = 3%:R.
Proof.
have : value_at omega 'Phi_3 = 0 by apply/Z_omega.2; exists 1; rewrite mul1r.
rewrite Phi3 rmorph_sum !big_ord_recl big_ord0 !rmorphX /= valueX addr0 => /addr0_eq sum.
by rewrite mulrBl mulrBr -exprS cube mulr1 mul1r opprB addrACA -opprD -sum opprK -addrA.
Qed.

Lemma no_torsion (a : O) : 3%:R * a = 0 -> a = 0.
Proof.
have [f ->] := Z_omega.1 a; rewrite mulr_natl -rmorphMn => /Z_omega.2 multiple.
have divides := Pdiv.IdomainMonic.dvdpP (Cyclotomic_monic 3).
by apply/Z_omega.2/divides; move/divides: multiple; rewrite -scaler_nat dvdpZr.
Qed.

(** Equation k is a divisor of 3, times a coordinate or the difference of the two. *)
Let factor (k : nat) : O := [:: omega - omega ^+ 2; omega - 1; omega ^+ 2 - 1]`_k.
Let linear (k : nat) (a b : O) : O := [:: a - b; a; b]`_k.
Let branch k : lattice 2 O := [:: \row_s (nth [::] [:: [:: 1; 1]; [:: 0; 1]; [:: 1; 0]] k)`_s].

Lemma equationE k x : equation omega 1%g swap k x = linear k (x 0 ord0) (x 0 ord_max) * factor k.
Proof.
rewrite /equation /form !big_ord_recl !big_ord0 (_ : lift _ _ = ord_max); last exact: val_inj.
rewrite !perm1 tpermL tpermR !addr0 mulrDr !(mulrCA (_ ^+ k)) -!exprD opprD addrACA -!mulrBr.
rewrite /linear /factor; case: k => -[|[|[|//]]] /= _.
- by rewrite -exprS mulrBl -[- (x _ _ * _)]mulrN opprB.
- by rewrite -exprS subrr mulr0 addr0 cube.
by rewrite cube mulr1 subrr mulr0 add0r.
Qed.

Lemma factor_divides (k : 'I_3) : exists u, u * factor k = 3%:R.
Proof.
rewrite -factors_of_3; case: k => -[|[|[|//]]] /= _; rewrite /factor /=.
- by exists ((omega - 1) * omega); rewrite -mulrA (mulrBr omega) -exprS cube.
- by exists (omega ^+ 2 - 1); rewrite mulrC.
by exists (omega - 1).
Qed.

Lemma equation_eq0 k x : equation omega 1%g swap k x = 0 <-> linear k (x 0 ord0) (x 0 ord_max) = 0.
Proof.
rewrite equationE; split=> [zero|->]; last exact: mul0r.
by apply: no_torsion; have [u <-] := factor_divides k; rewrite mulrAC -mulrA zero mulr0.
Qed.

Lemma branches k : is_branch (whole 2 O) (equation omega 1%g swap k) (branch k).
Proof.
move=> x; split=> [[c ->]|[_ /equation_eq0 zero]].
  split; [exact: in_whole | apply/equation_eq0; rewrite big_ord1 !mxE].
  by case: k => -[|[|[|//]]] /= _; rewrite /linear /= ?subrr ?mulr0.
exists (fun=> x 0 (if k == 1%N :> nat then ord_max else ord0)); apply/rowP => s.
rewrite big_ord1 !mxE; case: k zero => -[|[|[|//]]] /= _; rewrite /linear /=; first move/subr0_eq;
  by case: (two_places s) => -> /=; rewrite ?mulr1 ?mulr0.
Qed.

Lemma takes_3 k : values (whole 2 O) (equation omega 1%g swap k) 3%:R.
Proof.
have [u <-] := factor_divides k; exists (\row_s [:: u; u *+ (k == 2%N :> nat)]`_s).
  exact: in_whole.
by rewrite equationE !mxE; case: k => -[|[|[|//]]] /= _; rewrite /linear /= ?subr0.
Qed.

Lemma index_three k : has_index omega (values (whole 2 O) (equation omega 1%g swap k)) 3.
Proof.
right; exists 0%N, 3%:Z%:M; split=> [i|]; last by rewrite det_scalar1.
by rewrite big_ord1 ord1 mxE mulr1; apply: takes_3.
Qed.

Lemma single_groups f : group_of omega (whole 2 O) f = [set f].
Proof.
have apart : swap \notin group_of omega (whole 2 O) 1%g.
  rewrite inE; apply/existsP => -[k /allP zero].
  have both s : linear k (ord0 == s)%:R (ord_max == s :> 'I_2)%:R = 0.
    have /zero/eqP/equation_eq0 : delta_mx 0 s \in whole 2 O by apply: map_f; rewrite mem_enum.
    by rewrite !mxE.
  move: (both ord0) (both ord_max) => /eqP + /eqP; case: k {zero both} => -[|[|[|//]]] /= _;
    by rewrite /linear /= ?subr0 oner_eq0.
have [[partition _] _ _ _ _] := @any_ring 2%N O omega 7%N isT cube isT.
apply/setP => g; rewrite in_set1; apply/idP/eqP => [|->]; last exact: (partition _ f f).1.
case: (two_forms f) (two_forms g) => -> [] -> member; try reflexivity; case/negP: apart.
  exact: member.
by rewrite ((partition _ _ _).2 member); apply: (partition _ _ swap).1.
Qed.

Lemma closed_branch (k : 'I_3) : degenerate (branch k).
Proof.
case: k => -[|[|[|//]]] /= _;
  [right; exists ord0, ord_max; split=> // | left; exists ord0 | left; exists ord_max];
  by move=> x; rewrite mem_seq1 => /eqP->; rewrite !mxE.
Qed.

Definition tree_for_3 := [:: branch 0; branch 1; branch 2; whole 2 O].

Example accepted_for_3 p : ~~ (p %| 3)%N -> accepted_tree omega p tree_for_3.
Proof.
move=> not_3 i; have [lt_i3 _|] := ltnP i 3.
  by apply: Closed; have := closed_branch (Ordinal lt_i3); case: i lt_i3 => [|[|[|]]].
case: i => [|[|[|[|]]]] // _ _.
apply: Split; exists setT, 1%g; split=> [f||g k]; rewrite ?setTI ?single_groups ?cards1 ?inE //.
case: (two_forms g) => -> => [|_]; first by rewrite eqxx.
split; first by exists 3%N; first exact: index_three.
by exists (branch k); [apply: (@map_f _ _ branch (iota 0 3)); rewrite mem_iota /= | apply: branches].
Qed.
End Tree.

(** Theorem 3.1 once more, by way of the tree. *)
Example r3_by_tree p (F : fieldType) :
  prime p -> (3 %| p.-1)%N -> two_is_primitive p -> 2%N \in [char F] -> Z_MDS p 3 F.
Proof.
move=> pp rp prim_2 charF; have [O [omega Z_omega]] := @quotient_is_Z_omega 3 isT.
apply: (tree_mds _ Z_omega pp rp prim_2 charF (accepted_for_3 Z_omega _)) => //.
  by rewrite dvdn_prime2 //; apply: contraTneq rp => ->.
by rewrite !inE eqxx !orbT.
Qed.
