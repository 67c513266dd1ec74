(** Theorem 3.2. Over Z[i], the search needs only pivots whose norms divide a power of 2 * 5 * 13.
    That leaves p = 5, where every point is tried, and the exception p = 13. *)
From Coq Require Import ZArith InitialRing.
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Zfr Pairing ZfrFour.
From Certify.Proofs Require Import PlainRing NormClasses ZfrLarge PairingTree PairingCriterion.
From Certify.Proofs Require Import PairingSmall PairingSearch.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

Definition suspects : nat := 2 * 5 * 13.
Definition suspects_power k : Z := iter k (Z.mul (Z.of_nat suspects)) (Z.of_nat 1).

Section Gaussian.
Local Open Scope Z_scope.

(** The pair (a, b) is a + bi. *)
Definition gaussian (multiple : Z) : numbers := {|
  number := Z * Z;
  zero := (0, 0);
  one := (1, 0);
  omega := (0, 1);
  opp := fun '(a, b) => (- a, - b);
  add := fun '(a, b) '(c, d) => (a + c, b + d);
  mul := fun '(a, b) '(c, d) => (a * c - b * d, a * d + b * c);
  is_zero := fun '(a, b) => Z.eqb a 0 && Z.eqb b 0;
  is_pivot := fun '(a, b) => let norm := a * a + b * b in Z.eqb multiple (norm * (multiple / norm))
|}.
End Gaussian.

Lemma tree_for_4 : let O := gaussian (suspects_power 16) in search 3 3 (root_rows O 3).
Proof. vm_cast_no_check (erefl true). Qed.

Local Open Scope ring_scope.

Section Reduction.
Variables (p : nat) (w : 'F_p).
Hypothesis prim_w : 4.-primitive_root w.
Local Notation K := [comRingType of 'F_p].
Local Notation T := (@Plain.T K).

Let residue : Z -> 'F_p := @gen_phiZ T Plain.zero Plain.one Plain.add Plain.mul Plain.opp.
Let laws := gen_phiZ_morph (Eqsth T) (Eq_ext Plain.add Plain.mul Plain.opp) (Plain.ring_laws K).
Let residueN a : residue (Z.opp a) = - residue a := morph_opp laws a.
Let residueD a b : residue (Z.add a b) = residue a + residue b := morph_add laws a b.
Let residueB a b : residue (Z.sub a b) = residue a - residue b := morph_sub laws a b.
Let residueM a b : residue (Z.mul a b) = residue a * residue b := morph_mul laws a b.

Lemma residue_nat m : residue (Z.of_nat m) = m%:R.
Proof. by elim: m => // m IH; rewrite Nat2Z.inj_succ residueD IH mulrSr. Qed.

Lemma residue_power k : residue (suspects_power k) = suspects%:R ^+ k.
Proof. by elim: k => // k IH; rewrite /suspects_power iterS residueM IH residue_nat exprS. Qed.

Lemma square_of_w : w * w = -1.
Proof.
have : (w ^+ 2) ^+ 2 == 1 by rewrite -exprM (prim_expr_order prim_w).
by rewrite sqrf_eq1 -(prim_order_dvd prim_w) => /eqP.
Qed.

Lemma product_at_w (a b c d : 'F_p) :
  (a + b * w) * (c + d * w) = a * c - b * d + (a * d + b * c) * w.
Proof.
rewrite [LHS]mulrDl [a * _]mulrDr [b * w * _]mulrDr mulrACA square_of_w mulrN1 (mulrAC b) mulrA.
by rewrite (addrC (b * c * w)) addrACA (mulrDl (a * d)).
Qed.

Lemma gaussian_reduces multiple : residue multiple != 0 ->
  @reduces (gaussian multiple) p w (fun '(a, b) => residue a + residue b * w).
Proof.
move=> nonzero; split=> [|||[a b]|[a b] [c d]|[a b] [c d]|[a b]|[a b]] /=.
- by rewrite mul0r addr0.
- by rewrite mul0r addr0.
- by rewrite mul1r add0r.
- by rewrite !residueN mulNr opprD.
- by rewrite !residueD mulrDl addrACA.
- by rewrite product_at_w residueB residueD !residueM.
- by case/andP=> /Z.eqb_eq-> /Z.eqb_eq->; rewrite mul0r addr0.
move/Z.eqb_eq=> E; apply: contraNneq nonzero => null; rewrite E residueM residueD !residueM.
have := product_at_w (residue a) (residue b) (residue a) (- residue b).
rewrite null mul0r !mulrN opprK [residue b * residue a]mulrC addNr mul0r addr0 => <-.
by rewrite mul0r.
Qed.

Lemma no_bad_triple (x : 'I_3 -> 'F_p) : suspects%:R != 0 :> 'F_p -> ~ bad w x.
Proof.
move=> nonzero; apply: (searched (gaussian_reduces _) prim_w tree_for_4).
by rewrite residue_power expf_neq0.
Qed.
End Reduction.

Lemma no_bad_triple_mod_5 (x : 'I_3 -> 'F_5) : ~ bad 2%:R x.
Proof.
pose residues : seq 'F_5 := [seq i%:R | i <- iota 0 5].
have listed a : a \in residues by rewrite -[a]natr_Zp map_f // mem_iota ltn_ord.
have : all (fun a => all (fun b => all (fun c => ~~ is_bad 2%:R [:: a; b; c])
         residues) residues) residues by vm_compute.
move=> /allP/(_ _ (listed (x 0)))/allP/(_ _ (listed (x 1)))/allP/(_ _ (listed (x ord_max))).
move=> /is_badP good bad_x; apply/good/(eq_bad _ bad_x).
by case=> -[|[|[|]]] //= lt_s; congr x; apply: val_inj.
Qed.

Theorem zfr_r4 : zfr_r4_statement.
Proof.
move=> p F p_prime p_mod4 prim_2 charF.
have divides : (4 %| p.-1)%nat by rewrite -subn1 -eqn_mod_dvd ?prime_gt0 // p_mod4.
split; last exact: H_lowest_density.
split=> [mds p13|/eqP not_13]; first by apply: (zfr_r4_exception charF); rewrite -p13.
have [p5|not_5] := eqVneq p 5%nat.
  have prim_w : 4.-primitive_root (2%:R : 'F_5) by rewrite has_orderE.
  by rewrite p5; apply/(@mds_iff 5 3 _ isT isT isT prim_w prim_w F charF)/no_bad_triple_mod_5.
have [w prim_w] := omega_exists p_prime divides.
apply/(@mds_iff p 3 w p_prime isT divides prim_2 prim_w F charF) => x.
apply: (no_bad_triple prim_w).
rewrite -(dvdn_charf (char_Fp p_prime)) /suspects 2?Euclid_dvdM // !dvdn_prime2 //.
by rewrite (negPf not_5) (negPf not_13) !orbF; apply: contra_eqN p_mod4 => /eqP->.
Qed.
