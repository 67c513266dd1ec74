(** Z(p, r) is MDS in every large characteristic: Theorem 3.3 of Louidor and Roth.

    A characteristic that fails divides some D_I. So its r-th power divides nu, which is bounded. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra cyclic all_field.
From Certify.Statements Require Import Zfr Norms.
From Certify.Proofs Require Import Det Norm NormBlock NormChebotarev NormLemmas NormBounds.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Set Default Proof Using "All".
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** A minor of size 2 is a difference of two roots of unity, whose norm is p. *)
Lemma nu_size2 p (S I : 'I_2 -> 'F_p) : prime p -> injective S -> injective I -> nu S I = 1%N.
Proof.
move=> pp S_inj I_inj; have [z pz] := C_prim_root_exists (prime_gt0 pp).
suff N : Norm S I = p by rewrite /nu N divnn prime_gt0.
apply/eqP; rewrite -eqC_nat (NormE pp pz); apply/eqP.
rewrite -(@norm_diff p pp z pz (S 0 * I 0 + S 1 * I 1) (S 0 * I 1 + S 1 * I 0)); last first.
  rewrite -subr_eq0 opprD addrACA -!mulrBr -[I 1 - _]opprB mulrN -mulrBl.
  by rewrite mulf_neq0 // subr_eq0 inj_eq.
apply: eq_bigr => t _; rewrite (minor_chi pp pz) (expand_det_row _ 0) !big_ord_recl big_ord0.
rewrite /cofactor !det_mx11 !mxE /= mul1r mulN1r mulrN addr0 -!(chiD pp pz) -!mulrA -!mulrDr.
by congr `|chi z (t * (_ * I _ + S _ * I _)) - chi z (t * (_ * I _ + S _ * I _))|; apply: val_inj.
Qed.

Section Code.
Variables p r : nat.
Hypotheses (pp : prime p) (rp : (r %| p.-1)%N).

(** * The MDS property *)

Section Field.
Variables (F : fieldType) (q : nat).
Hypothesis cF : q \in [char F].

Lemma Z_MDS_by_norms :
  (forall S I : 'I_r -> 'F_p, injective S -> injective I -> ~~ (q ^ r %| nu S I)%N) -> Z_MDS p r F.
Proof.
move=> no_norm I I_inj; have [S hS] := roots_exist pp rp.
apply/(H_invertible pp rp); rewrite -(dvdn_charf cF); apply: contra (no_norm S I hS.1 I_inj).
by rewrite (block_nu pp rp I hS); apply: dvdn_exp2r.
Qed.

Lemma Z_wider_cases : wider_cases p r q -> Z_MDS p r F.
Proof.
have r_pos := r_gt0 pp rp; move=> cases; apply: Z_MDS_by_norms => S I S_inj I_inj.
case: cases => [->|large|large].
- by apply: contra (chebotarev pp S_inj I_inj).2; apply/dvdn_trans/dvdn_exp.
- apply: contraL large => /(divisor_bound pp S_inj I_inj).
  by rewrite expnAC -expnMn leq_exp2r // -leqNgt.
have [[S' cS] [I' cI]] := (complement_exists pp S_inj, complement_exists pp I_inj).
rewrite (nu_duality pp cS cI); case: cS cI => _ S'_inj _ [_ I'_inj _].
by apply: contraL large => /(divisor_bound pp S'_inj I'_inj); rewrite -leqNgt mulnC (mulnC 2%N) (expnM q) mulnC.
Qed.

(** The cases r = 1 and r = p - 1 are those in which one of the bounds is 1. *)
Lemma Z_paper_cases : paper_cases p r q -> Z_MDS p r F.
Proof.
have q_gt1 := prime_gt1 (charf_prime cF).
have above1 n : (0 < n -> 1 < q ^ n)%N by rewrite -(ltn_exp2l _ _ q_gt1).
case=> [|[_ large]|[_ large]|[_ _ large]].
- rewrite !inE => /or3P[] /eqP rE.
  + by apply/Z_wider_cases/Or32; rewrite rE exp1n muln1 above1.
  + apply: Z_MDS_by_norms; rewrite rE => S I S_inj I_inj.
    by rewrite nu_size2 // dvdn1 gtn_eqF ?above1.
  apply/Z_wider_cases/Or33; have -> : (p - r = 1)%N by rewrite rE -subn1 subKn ?prime_gt0.
  by rewrite !exp1n muln1 above1 // muln_gt0 (r_gt0 pp rp).
- exact/Z_wider_cases/Or32.
- by apply/Z_wider_cases/Or32/(leq_trans large); rewrite leq_mul // leq_pmulr // ltnW.
exact/Z_wider_cases/Or33.
Qed.
End Field.

(** * The density *)

(** The column of the class {0} in block l is the unit vector at l. *)
Lemma unit_column (l l' : 'F_p) : l != 0 -> ((l, [set 0]) \in ones_in_row r l') = (l' == l).
Proof.
by move=> l0; rewrite inE /= -{1}(cls0 pp rp) imset_f // !inE oppr_eq0 l0 subr_eq0.
Qed.

(** Block i has one 1 in row l, unless l - i and -i are in one class. *)
Lemma ones_by_block (l : 'F_p) : #|ones_in_row r l| = #|[set i | (- i) ^+ r != (l - i) ^+ r]|.
Proof.
pose column i := (i, cls r (l - i)); rewrite -(@card_imset _ _ column) => [|i j [] //].
apply: eq_card => -[i C]; rewrite inE /=; apply/and3P/imsetP => [[/imsetP[x _ ->]]|[j]].
  by rewrite !inE => lacks /eqP lx; exists i; rewrite ?inE /column /cls lx.
by rewrite inE => apart [-> ->]; rewrite imset_f // !inE.
Qed.

(** That happens when 1 - l/i is one of the r - 1 roots of unity other than 1. *)
Lemma row_weight (l : 'F_p) : l != 0 -> #|ones_in_row r l| = (p - r + 1)%N.
Proof.
move=> l0; have [S hS] := roots_exist pp rp.
have ratio_inj : injective (fun i => 1 - l / i) by move=> i j /addrI/oppr_inj/(mulfI l0)/invr_inj.
have card_roots : #|cls r (1 : 'F_p)| = r.
  by rewrite (clsE pp rp hS) card_imset ?card_ord // => m n; rewrite !mul1r => /hS.1.
have -> : (p - r + 1 = #|1%R |: ~: cls r (1%R : 'F_p)|)%N.
  by rewrite cardsU1 !inE eqxx cardsCs setCK card_roots card_Fp // addnC.
rewrite ones_by_block -[RHS](card_preimset _ ratio_inj); apply: eq_card => i; rewrite !inE.
have [->|i0] := eqVneq i 0.
  by rewrite invr0 mulr0 !subr0 eqxx oppr0 (pow0 pp rp) eq_sym (pow_eq0 pp rp).
rewrite -[_ == 1]subr_eq0 addrAC subrr sub0r oppr_eq0 mulf_eq0 invr_eq0 (negPf l0) (negPf i0) /=.
have -> : l - i = - i * (1 - l / i) by rewrite mulNr mulrBr mulr1 mulrC divfK // opprB.
by rewrite exprMn -{1}[(- i) ^+ r]mulr1 (inj_eq (mulfI _)) ?expr1n 1?eq_sym // eq_sym expf_neq0 ?oppr_eq0.
Qed.

Lemma H_lowest_density : lowest_density p r.
Proof.
move=> l l0; split; last exact: row_weight.
by exists (l, [set 0]) => l'; rewrite unit_column //; split=> /eqP.
Qed.
End Code.

Theorem zfr_large_characteristic : zfr_large_characteristic_statement.
Proof.
move=> p r F q pp rp cF cases; split; last exact: H_lowest_density.
by case: cases; [apply: Z_paper_cases | apply: Z_wider_cases].
Qed.

Theorem zfr_any_characteristic : zfr_any_characteristic_statement.
Proof.
move=> p r F q pp rp cF cases; apply: (proj1 (zfr_large_characteristic pp rp cF _)).
by right; case: cases; [apply: Or31 | apply: Or32].
Qed.
