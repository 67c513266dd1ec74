(** A search of the pairing tree that needs no certificate. A node writes each coordinate of a bad
    point, up to a common factor, as a row: a linear form in the coordinates of the first one.
    An equation is eliminated from the rows at a pivot that is known not to vanish mod p. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Pairing.
From Certify.Proofs Require Import PairingTree PairingSmall.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(** A way to compute in Z[omega]. *)
Record numbers := Numbers {
  number :> Type;
  zero : number;
  one : number;
  omega : number;
  opp : number -> number;
  add : number -> number -> number;
  mul : number -> number -> number;
  is_zero : number -> bool;
  is_pivot : number -> bool
}.

Section Search.
Variables (O : numbers) (n : nat).
Local Notation r := n.+1.
Local Notation row := (seq O).
Local Notation entry := (nth (zero O)).
Local Notation coordinate := (nth [::]).
Implicit Types (u v e : row) (X forms : seq row).

Definition power k : O := iter k (mul (omega O)) (one O).
Definition combine a u b v : row :=
  mkseq (fun j => add (mul a (entry u j)) (mul b (entry v j))) n.
Definition vanishes u : bool := all (@is_zero O) u.

(** u - omega^k v. *)
Definition difference u v k : row := combine (one O) u (opp (power k)) v.
Definition same_group u v : bool := has (fun k => vanishes (difference u v k)) (iota 0 r).

Definition form_row X (pi : seq nat) : row :=
  foldr (fun s => combine (power (nth 0 pi s).+1) (coordinate X s) (one O)) [::] (iota 0 n).

Fixpoint toggle u forms : seq row :=
  if forms is v :: rest then (if same_group u v then rest else v :: toggle u rest) else [:: u].

(** One form of each odd group. *)
Definition odd_forms X : seq row := foldr toggle [::] (map (form_row X) (permutations (iota 0 n))).

Definition is_closed X : bool :=
  has (fun s => vanishes (coordinate X s) ||
         has (fun t => vanishes (difference (coordinate X s) (coordinate X t) 0)) (iota 0 s))
      (iota 0 n).

Definition eliminate X e j : seq row :=
  mkseq (fun s => let u := coordinate X s in combine (entry e j) u (opp (entry u j)) e) n.

Fixpoint search depth X : bool :=
  if is_closed X then true else
  if depth is deeper.+1 then
    if odd_forms X is u :: others then
      let branch e := let j := find (@is_pivot O) e in
        if is_pivot (entry e j) then search deeper (eliminate X e j) else false in
      all (fun v => all (fun k => branch (difference u v k)) (iota 0 r)) others
    else false
  else false.

Definition root_rows : seq row :=
  mkseq (fun s => mkseq (fun j => if j == s then one O else zero O) n) n.

(** * Soundness *)
Local Open Scope ring_scope.
Variables (p : nat) (w : 'F_p) (value : O -> 'F_p).

Record reduces : Prop := Reduces {
  value0 : value (zero O) = 0;
  value1 : value (one O) = 1;
  value_omega : value (omega O) = w;
  valueN : forall a, value (opp a) = - value a;
  valueD : forall a b, value (add a b) = value a + value b;
  valueM : forall a b, value (mul a b) = value a * value b;
  is_zeroP : forall a, is_zero a -> value a = 0;
  is_pivotP : forall a, is_pivot a -> value a != 0
}.

Hypotheses (R : reduces) (prim_w : r.-primitive_root w).
Variable x : 'I_n -> 'F_p.

Let at_x u : 'F_p := \sum_(j < n) value (entry u j) * x j.
Let point X (s : 'I_n) : 'F_p := at_x (coordinate X s).
Let in_class y u : bool := at_x u ^+ r == y ^+ r.

Lemma value_power k : value (power k) = w ^+ k.
Proof. by elim: k => [|k IH] /=; rewrite ?(value1 R) // (valueM R) IH (value_omega R) exprS. Qed.

Lemma at_combine a u b v : at_x (combine a u b v) = value a * at_x u + value b * at_x v.
Proof.
rewrite !mulr_sumr -big_split; apply: eq_bigr => j _.
by rewrite nth_mkseq // (valueD R) !(valueM R) mulrDl !mulrA.
Qed.

Lemma at_difference u v k : at_x (difference u v k) = at_x u - w ^+ k * at_x v.
Proof. by rewrite at_combine (value1 R) (valueN R) value_power mul1r mulNr. Qed.

Lemma at_vanishes u : vanishes u -> at_x u = 0.
Proof.
move/(all_nthP (zero O)) => null; apply: big1 => j _.
have [/null/(is_zeroP R)->|past] := ltnP j (size u); first exact: mul0r.
by rewrite nth_default // (value0 R) mul0r.
Qed.

Lemma at_form_row X (pi : 'S_n) : at_x (form_row X (as_list pi)) = form w pi (point X).
Proof.
rewrite /form_row /form -val_enum_ord foldr_map -big_enum /=.
elim: (enum _) => [|s rest IH]; first by rewrite big_nil at_vanishes.
rewrite big_cons -IH [foldr _ _ _]/= at_combine (value1 R) mul1r (value_power _.+1) mulrC.
by rewrite (nth_map s) ?size_enum_ord ?nth_ord_enum.
Qed.

Lemma same_class y u v : same_group u v -> in_class y u = in_class y v.
Proof.
case/hasP=> k _ /at_vanishes; rewrite at_difference /in_class => /subr0_eq->.
by rewrite exprMn exprAC (prim_expr_order prim_w) expr1n mul1r.
Qed.

Lemma toggle_parity y u forms :
  odd (count (in_class y) (toggle u forms)) = in_class y u (+) odd (count (in_class y) forms).
Proof.
elim: forms => [|v rest IH] /=; first by case: in_class.
by case: ifP => [/(same_class y)->|_] /=; rewrite !oddD !oddb ?addKb // IH addbCA.
Qed.

Lemma odd_forms_pair_off X y : bad w (point X) -> ~~ odd (count (in_class y) (odd_forms X)).
Proof.
case=> _ _ /(_ y); congr (~~ _); rewrite /odd_forms; set forms := map _ _.
transitivity (odd (count (in_class y) forms)); last first.
  by elim: forms => //= u rest IH; rewrite toggle_parity oddD oddb IH.
rewrite count_map -(seq.permP (perms_as_lists n)) count_map -sum1_count big_enum_cond -sum1_card.
by congr odd; apply: eq_bigl => pi; rewrite !inE /= /in_class at_form_row.
Qed.

Lemma closed_is_good X : is_closed X -> ~ bad w (point X).
Proof.
case/hasP=> s; rewrite mem_iota /= add0n => lt_s closed [distinct nonzero _].
case/orP: closed => [/at_vanishes|/hasP[t]]; first exact/eqP/(nonzero (Ordinal lt_s)).
rewrite mem_iota /= add0n => lt_t /at_vanishes; rewrite at_difference mul1r => /subr0_eq.
by case/(distinct (Ordinal lt_s) (Ordinal (ltn_trans lt_t lt_s))) => E; rewrite E ltnn in lt_t.
Qed.

Lemma equal_powers (a b : 'F_p) : a ^+ r = b ^+ r -> exists k : 'I_r, a = w ^+ k * b.
Proof.
have [-> /eqP|b0 E] := eqVneq b 0.
  by rewrite expr0n expf_eq0 => /eqP->; exists ord0; rewrite mulr0.
have [|k kE] := @prim_rootP _ _ _ prim_w (a / b); first by rewrite expr_div_n E divff ?expf_neq0.
by exists k; rewrite -kE divfK.
Qed.

Lemma search_is_good depth X : search depth X -> ~ bad w (point X).
Proof.
elim: depth X => [|depth IH] X; cbn [search]; case: ifP => [/closed_is_good //|_] //.
move=> + bad_X; have := odd_forms_pair_off _ bad_X.
case: (odd_forms X) => // u others /(_ (at_x u)) even /(all_nthP [::]) branches.
have /(has_nthP [::])[i lt_i /eqP/esym/equal_powers[k uE]] : has (in_class (at_x u)) others.
  by rewrite has_count; move: even; rewrite /= {1}/in_class eqxx; case: count.
have /allP/(_ k) := branches i lt_i; rewrite mem_iota ltn_ord => /(_ isT).
case: ifP => // /(is_pivotP R) pivot /IH[]; apply: (bad_scale pivot _ bad_X) => s.
by rewrite /point nth_mkseq // at_combine at_difference -uE subrr mulr0 addr0.
Qed.

Lemma searched : search n root_rows -> ~ bad w x.
Proof.
move=> /search_is_good good bad_x; apply/good/(eq_bad _ bad_x) => s.
rewrite /point /at_x nth_mkseq // (bigD1 s) //= nth_mkseq // eqxx (value1 R) mul1r big1 ?addr0 //.
by move=> j; rewrite nth_mkseq // -val_eqE => /negPf->; rewrite (value0 R) mul0r.
Qed.
End Search.
