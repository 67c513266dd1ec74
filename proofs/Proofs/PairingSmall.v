(** Z(p, 3) is a lowest-density MDS code, and Z(13, 4) is not MDS, in characteristic 2. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Zfr Pairing.
From Certify.Proofs Require Import PlainRing NormClasses ZfrLarge PairingCriterion.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** * Bad points, in a form that can be computed *)

Definition as_list n (pi : 'S_n) : seq nat := [seq val (pi s) | s <- enum 'I_n].

Lemma perms_as_lists n : perm_eq [seq as_list pi | pi : 'S_n] (permutations (iota 0 n)).
Proof.
set lists := image _ _; have distinct : uniq lists.
  rewrite map_inj_uniq ?enum_uniq // => s t /eq_in_map E; apply/permP=> i.
  by apply/val_inj/E; rewrite mem_enum.
apply: uniq_perm; rewrite ?permutations_uniq //; apply: (uniq_min_size distinct _ _).2; last first.
  by rewrite size_image card_Sn size_permutations ?iota_uniq // size_iota.
move=> _ /imageP[s _ ->]; rewrite mem_permutations -val_enum_ord /as_list (map_comp val s); apply: perm_map.
apply: uniq_perm; rewrite ?(map_inj_uniq (@perm_inj _ s)) ?enum_uniq // => i.
by rewrite mem_enum -[i](permKV s) map_f ?mem_enum.
Qed.

Definition form_at (R : ringType) n (w : R) (pi : seq nat) (x : seq R) : R :=
  foldr +%R 0 [seq x`_s * w ^+ (nth 0%N pi s).+1 | s <- iota 0 n].

Lemma form_atE (R : ringType) n (w : R) (pi : 'S_n) x :
  form_at n w (as_list pi) x = form w pi (fun s => x`_s).
Proof.
rewrite /form_at foldrE -val_enum_ord !big_map -enumT big_enum.
by apply: eq_bigr => s _; rewrite (nth_map s) /= ?size_enum_ord ?nth_ord_enum.
Qed.

Section Compute.
Variables (p : nat) (w : 'F_p) (x : seq 'F_p).
Local Notation n := (size x).

(** The values of all the forms at x. *)
Definition form_values : seq 'F_p := [seq form_at n w pi x | pi <- permutations (iota 0 n)].

Lemma form_valuesE : perm_eq [seq form w pi (fun s => x`_s) | pi : 'S_n] form_values.
Proof.
apply: perm_trans (perm_map _ (perms_as_lists n)); rewrite -map_comp.
by rewrite (eq_map (fun pi => form_atE w pi x)).
Qed.

Definition all_even (values : seq 'F_p) : bool :=
  let powers := [seq v ^+ n.+1 | v <- values] in all (fun v => ~~ odd (count_mem v powers)) powers.

Lemma all_evenP (f : 'F_p -> 'F_p) :
  reflect (even_classes (fun pi : 'S_n => f (form w pi (fun s => x`_s)))) (all_even (map f form_values)).
Proof.
rewrite /all_even; set powers := map _ _.
have countE v : #|[set pi : 'S_n | f (form w pi (fun s => x`_s)) ^+ n.+1 == v]| = count_mem v powers.
  rewrite 2!count_map -(seq.permP form_valuesE) count_map -sum1_count big_enum_cond -sum1_card.
  by apply: eq_bigl => pi; rewrite !inE.
apply: (iffP allP) => [even y|even _ /mapP[y _ ->]]; last by rewrite -countE.
by rewrite countE; have [/even|/count_memPn->] := boolP (y ^+ n.+1 \in powers).
Qed.

Definition is_bad : bool := uniq (0 :: x) && all_even form_values.

Lemma is_badP : reflect (bad w (fun s : 'I_n => x`_s)) is_bad.
Proof.
rewrite /is_bad -[form_values]map_id.
apply: (iffP andP) => [[/andP[x0 distinct] /all_evenP even]|[x_inj x0 /(all_evenP id) even]].
  split=> // [s t /eqP|s]; first by rewrite nth_uniq // => /eqP/val_inj.
  by apply: contraNneq x0 => <-; apply: mem_nth.
split=> //; apply/andP; split; first by apply/(nthP 0) => -[s lt_s]; apply/eqP/(x0 (Ordinal lt_s)).
by apply/(uniqP 0) => s t lt_s lt_t /(x_inj (Ordinal lt_s) (Ordinal lt_t))[].
Qed.
End Compute.

Definition has_order (R : ringType) n (x : R) : bool :=
  (0 < n)%N && all (fun i => (x ^+ i.+1 == 1) == (i.+1 == n)) (iota 0 n).

Lemma has_orderE (R : ringType) n (x : R) : n.-primitive_root x = has_order n x.
Proof.
congr (_ && _); apply/forallP/allP => [powers i|powers i].
  by rewrite mem_iota -unity_rootE => lt_in; apply: (powers (@Ordinal n i lt_in)).
by rewrite unity_rootE powers // mem_iota /=.
Qed.

(** With omega = 5, the point (1, 3, 9) is bad. *)
Theorem zfr_r4_exception : zfr_r4_exception_statement.
Proof.
move=> F charF; have prim_2 : two_is_primitive 13 by rewrite /two_is_primitive has_orderE.
have prim_5 : 4.-primitive_root (5%:R : 'F_13) by rewrite has_orderE.
have /is_badP bad_x : @is_bad 13 5%:R [:: 1; 3%:R; 9%:R] by vm_compute.
by move/(@mds_iff 13 3 _ isT isT isT prim_2 prim_5 F charF)/(_ _ bad_x).
Qed.

(** * Theorem 3.1 *)
Section Cubes.
Variable R : comRingType.
Import Plain.
Local Notation T := (@T R).
Add Ring ring_of_R : (ring_laws R).

Lemma difference_of_cubes (a b w : R) : (a * w + b * w ^+ 2) ^+ 3 - (a * w ^+ 2 + b * w) ^+ 3 =
  w ^+ 3 * ((a ^+ 3 - b ^+ 3) * (1 - w ^+ 3) + 3%:R * a * b * w * (1 - w) * (a - b)).
Proof.
pose cube (x : T) := mul x (mul x x); pose three : T := add one (add one one).
suff plain (x y v : T) :
  sub (cube (add (mul x v) (mul y (mul v v)))) (cube (add (mul x (mul v v)) (mul y v))) =
  mul (cube v) (add (mul (sub (cube x) (cube y)) (sub one (cube v)))
                    (mul (mul (mul (mul (mul three x) y) v) (sub one v)) (sub x y))).
  exact: plain.
rewrite /cube /three; ring.
Qed.
End Cubes.

(** There are two forms, and their cubes differ. *)
Lemma no_bad_pair p (w : 'F_p) (x : 'I_2 -> 'F_p) :
  3%:R != 0 :> 'F_p -> 3.-primitive_root w -> ~ bad w x.
Proof.
move=> three0 prim_w bad_x; have [x_inj x0 _] := bad_x; pose y := [:: x ord0; x ord_max].
have /(is_badP w y)/andP[_ /andP[]] : bad w (fun s : 'I_2 => y`_s).
  by apply: PairingTree.eq_bad bad_x => -[[|[|]] //= lt_s]; congr x; apply: val_inj.
rewrite /form_values /form_at /= !addr0 eqxx eq_sym -subr_eq0 [X in X == 0]difference_of_cubes.
rewrite (prim_expr_order prim_w) subrr mulr0 add0r mul1r; case: eqP => // /eqP/negPn/negP[].
rewrite !mulf_neq0 ?x0 // ?subr_eq0 ?(inj_eq x_inj) //.
  by rewrite expr1; apply: contra_eq_neq (prim_expr_order prim_w) => ->; rewrite expr0n eq_sym oner_neq0.
by rewrite eq_sym -(prim_order_dvd prim_w 1).
Qed.

Theorem zfr_r3 : zfr_r3_statement.
Proof.
move=> p F p_prime p_mod3 prim_2 charF.
have divides : (3 %| p.-1)%N by rewrite -subn1 -eqn_mod_dvd ?prime_gt0 // p_mod3.
split; last exact: H_lowest_density.
have [w prim_w] := omega_exists p_prime divides.
apply/(@mds_iff p 2 w p_prime isT divides prim_2 prim_w F charF) => x; apply: no_bad_pair prim_w.
by rewrite -(dvdn_charf (char_Fp p_prime)) dvdn_prime2 //; apply: contra_eqN p_mod3 => /eqP->.
Qed.
